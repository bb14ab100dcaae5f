import 'hostless/hydrate';
import './counter.js';
