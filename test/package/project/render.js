import { renderToString } from 'hostless/server';
import './counter.js';

const { html, css } = await renderToString('<x-counter start="3"></x-counter>');
console.log(`<!doctype html><head>${css}</head><body>${html}`);
