// Takes the picture of the studio that the README shows.

import { example, inRepository, launch, Studio } from "./studio.js";

const browser = await launch();
const studio = await Studio.start(browser, { text: example("spherical-joint.toml"), viewport: { width: 1440, height: 720 } });
await studio.page.locator("#tab-life").click();
await studio.settled();
await studio.press("Pin to compare");
await studio.field("joint.tube_wall").fill("20");
await studio.settled();
await studio.press("Stress");
await studio.page.locator(".bands").waitFor();
await studio.press("Fit crack");
await studio.press("Zoom out");
await studio.field("joint.tube_wall").focus();
await studio.page.locator(".plot").hover();
await studio.settled();
await studio.page.screenshot({ path: inRepository("docs/images/studio.png") });
await studio.stop();
await browser.close();
