import { chosenLanguage, type Language } from "../../storage/settings";
import { LANGUAGES, speak } from "../../words";
import { withPart } from "./on-demand";

/** Whoever asked for Chinese may not read the English message. */
const IN_CHINESE = " 中文未能加载，请检查网络后重试。";

/** Until its words have arrived, the page stays as it is. */
export function switchLanguage(wanted: Language): Promise<void> {
  const choose = (): void => {
    chosenLanguage.value = wanted;
  };
  const use = (wordsFor: Parameters<typeof speak>[1]): void => {
    choose();
    speak(wanted, wordsFor);
  };
  return withPart(LANGUAGES[wanted], use, { remark: IN_CHINESE, beforeReload: choose });
}
