import type { Kit } from '../../../instrument/kit.js';
import type { Library } from '../../../instrument/library.js';
import { covers } from '../../../instrument/library.js';
import { searchForExpress } from './bundled.js';
import { patchRouter } from './patch.js';
import type { Router } from './routing.js';

type CreateRouter = () => { use(middleware: () => void): Router };

let stopSearching: (() => void) | undefined;

export const EXPRESS: Library = {
  name: 'express',
  start(kit) {
    stopSearching = searchForExpress(kit);
  },
  packages: [
    covers('express', '>=4 <6', {
      apply: (express: { Router: CreateRouter }, kit) => patch(express.Router, kit),
    }),
  ],
};

/** Express 5's router, for an app that uses it without Express. */
export const ROUTER: Library = {
  name: 'router',
  optIn: true,
  packages: [covers('router', '>=1 <3', { apply: patch })],
};

function patch(createRouter: CreateRouter, kit: Kit): void {
  // Neither package exports its `Layer` class, so a router with one layer is made to reach it.
  patchRouter(
    kit,
    createRouter().use(() => {}),
  );
  stopSearching?.();
}
