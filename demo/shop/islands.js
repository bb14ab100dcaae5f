import { define, lazy } from './library.js';
import trigger from './trigger.js';

define('trigger', trigger);

lazy('basket', () => import('./basket.js'));
lazy('product', () => import('./product.js'));
lazy('brewing', () => import('./brewing.js'));
lazy('questions', () => import('./questions.js'));
