import { demoRoutes, listen } from './server.mjs';

const DEFAULT_PORT = 8000;
const chosenPort = process.env.PORT;
const routes = await demoRoutes();

const server = await listen(routes, { port: Number(chosenPort || DEFAULT_PORT) }).catch((error) => {
  if (!chosenPort && error.code === 'EADDRINUSE') return listen(routes);
  console.error(`Cannot serve on port ${chosenPort || DEFAULT_PORT}: ${error.message}`);
  process.exit(1);
});
console.log(`The hostless demos are at http://127.0.0.1:${server.address().port}/`);
