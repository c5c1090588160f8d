// reference-page.mjs CHROMIUM ADDRESS SCREENSHOT: opens the Catalog sample's reference page with every other host blocked.
import assert from 'node:assert/strict';
import { chromium } from 'playwright-core';

const [executablePath, address, screenshot] = process.argv.slice(2);
const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
try {
  const page = await browser.newPage({ viewport: { width: 900, height: 900 } });
  const outside = [];
  await page.route(url => url.origin !== address, route => {
    outside.push(route.request().url());
    return route.abort();
  });
  await page.goto(`${address}/index.html`);

  const operation = page.locator('.opblock-post', { has: page.locator('[data-path="/items"]') });
  await operation.locator('.opblock-summary-control').click();
  const responses = operation.locator('tr.response');
  await responses.first().locator('.example').waitFor();
  const example = status => operation.locator(`tr.response[data-code="${status}"] .example`).innerText();

  assert.deepEqual(await responses.locator('.response-col_status').allInnerTexts(), ['201', '400', '409', '413', '415', '500']);
  assert.deepEqual(Object.keys(JSON.parse(await example(201))), ['id', 'sku', 'name', 'price']);
  assert.deepEqual(Object.keys(JSON.parse(await example(409))), ['id']);
  assert.deepEqual(await responses.first().locator('option').allInnerTexts(), ['application/json', 'application/xml', 'text/xml']);
  assert.deepEqual(outside, []);

  await page.evaluate(() => window.scrollTo(0, 0));
  const table = await operation.locator('.responses-wrapper').boundingBox();
  const fourth = await responses.nth(3).boundingBox();
  await page.screenshot({ path: screenshot, fullPage: true, clip: { ...table, height: fourth.y - table.y } });
  console.log('The reference page shows each response of POST /items');
} finally {
  await browser.close();
}
