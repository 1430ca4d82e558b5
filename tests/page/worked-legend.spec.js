import { expect, test } from "../support.js";

for (const { locale, share, worked, vessels, pan, network } of [
  {
    locale: "en-US",
    share: "Share",
    worked: "Worked solution",
    vessels: "each vessel",
    pan: "flat pan",
    network: "flow / capacity",
  },
  { locale: "zh-CN", share: "分享", worked: "解题过程", vessels: "每个容器", pan: "浅盘", network: "流量 / 容量" },
]) {
  test.describe(locale, () => {
    test.use({ locale });

    test("a worked solution describes the pictures that it has", async ({ app, page }) => {
      const legends = async () => {
        const html = String(await app.download(() => app.choose(share, worked)));
        return [vessels, pan, network].filter((legend) => html.includes(legend));
      };
      await app.load("edge/linear-tie");
      expect(await legends()).toEqual([vessels, pan]);
      await page.keyboard.press("n");
      expect(await legends()).toEqual([network]);
    });
  });
}
