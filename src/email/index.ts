import * as renderer from './renderer';

type Renderer = renderer.Renderer;
// The class is the module, and also its `Renderer` and its default.
const Renderer = Object.assign(renderer.Renderer, {
  Renderer: renderer.Renderer,
  default: renderer.Renderer,
});

// Only a namespace can export types beside `export =`.
// eslint-disable-next-line @typescript-eslint/no-namespace
declare namespace Renderer {
  type Renderer = renderer.Renderer;
  type RendererOptions = renderer.RendererOptions;
  type Recipient = renderer.Recipient;
  type Mail = renderer.Mail;
}

export = Renderer;
