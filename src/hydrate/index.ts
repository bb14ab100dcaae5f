import '../index.js';
import { installHydration } from './install.js';

installHydration();
