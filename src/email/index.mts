export { Renderer, Renderer as default } from './renderer.js';
export type { Mail, Recipient, RendererOptions } from './renderer.js';
