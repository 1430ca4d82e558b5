import { expect, test } from "../support.js";

for (const { locale, share, worked, vessels, network } of [
  { locale: "en-US", share: "Share", worked: "Worked solution", vessels: "each vessel", network: "flow / capacity" },
  { locale: "zh-CN", share: "分享", worked: "解题过程", vessels: "每个容器", network: "流量 / 容量" },
]) {
  test.describe(locale, () => {
    test.use({ locale });

    test("a worked solution's legend describes the pictures that it has", async ({ app, page }) => {
      const legends = async () => {
        const html = String(await app.download(() => app.choose(share, worked)));
        return [vessels, network].filter((legend) => html.includes(legend));
      };
      expect(await legends()).toEqual([vessels]);
      await page.keyboard.press("n");
      expect(await legends()).toEqual([network]);
    });
  });
}
