// The picture in docs/page.md of a large instance: the example of full contest size, at its last step.

/** Returns the bytes of a PNG. */
export async function drawLakes(browser, url) {
  const page = await browser.newPage({
    viewport: { width: 1366, height: 768 },
    locale: "en-US",
    reducedMotion: "reduce",
  });
  await page.goto(url);
  await page.getByTestId("cost").waitFor();
  await page.getByRole("button", { name: "Examples" }).click();
  await page.getByRole("button", { name: "Full contest size" }).click();
  await page.getByTestId("read-as").getByText("100 breweries").waitFor();
  await page.getByRole("button", { name: "Last step" }).click();
  const picture = await page.locator("canvas").screenshot();
  await page.close();
  return picture;
}
