import { JSDOM } from 'jsdom';

// Imported first, because React picks its build and looks for a DOM as it loads.
process.env.NODE_ENV = 'production';
globalThis.window = new JSDOM().window;
globalThis.document = window.document;
