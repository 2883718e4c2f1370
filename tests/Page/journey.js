// A test that has a studio to itself. Those of one file share a browser.

import { after, test } from "node:test";
import { launch, Studio } from "./studio.js";

const browser = await launch();
after(() => browser.close());

export function journey(name, options, steps) {
  test(name, async () => {
    const studio = await Studio.start(browser, options);
    try {
      await steps(studio, studio.page);
    } finally {
      await studio.stop();
    }
  });
}
