import type { Caveat, Fault } from "../../../toolchain";
import type { en } from "../../en/testing";
import { rich } from "../../parts";
import { causes } from "./causes";
import { probes } from "./probes";

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

const FAULTS: Record<Fault["kind"], string> = {
  overflow: "有符号整数溢出",
  narrowing: "数值超出了类型的范围",
  index: "下标越界",
  division: "除以零",
  shift: "移位越界",
  noReturn: "函数没有返回值就结束了",
  assertion: "断言失败",
  exception: "抛出异常",
  argumentOrder: "g++ 从右往左求这些参数的值，本页面也是如此。如果从左往右，这组数据就能通过。请先读入变量",
  unsynced:
    "sync_with_stdio(false) 之后，cin、cout 与 scanf、printf 不再同步，评测机和本页面都是如此。去掉它，这组数据就能通过",
};

/** `{}` stands for the detail. */
const CAVEATS: Record<Caveat["kind"], string> = {
  files: "程序要用到文件，本页面替它准备了。评测机只有标准输入输出。",
  statics: "静态数组共占 {} MB。如果评测机把它们都算上，或者程序把它们写满，就会超出内存限制。",
  uninitialised: "{} 还没有赋值就被使用了。它在这里从 0 开始，在评测机上可能是任何值。",
  clash: "标准库里也有 {} 这个名字，g++ 可能因此报错。",
  longDouble: "long double 在这里比在评测机上更精确。",
  long: "long 在这里是 32 位，在评测机上是 64 位，所以结果可能不同。long long 则处处相同。",
  argumentOrder: "g++ 从右往左求这些参数的值，本页面没能照做，所以评测机上的结果可能不同。",
};

export const zh: typeof en = {
  tagline: "找出能让你的程序出错的最小数据。",
  back: "返回完整页面",
  program: {
    title: "你的程序",
    name: "程序",
    hint: "把你的 C++ 或 Python 代码粘贴到这里。",
    language: "语言",
    recognised: (name) => `${name}（自动识别）`,
    earlier: "历史",
    lines: (count) => `${count} 行`,
    test: "测试",
    stop: "停止",
    limits: "数据范围",
    judges: { qoj: "QOJ 的范围", bzoj: "BZOJ 和洛谷的范围" },
    staysHere: "程序只在这个标签页里运行，不会上传。",
    willFetch: (name, size) => `第一次测试 ${name} 程序需要下载 ${size} MB。`,
    onPhone: "C++ 编译器可能占用 3 GB 内存，手机可能因此关闭这个标签页。你的程序会保留。用电脑更稳妥。",
    numbered: "程序似乎是连同行号一起粘贴的。",
    removeNumbers: "去掉行号",
    unsaved: "浏览器无法保存你的程序，请自行另存一份。",
    otherLanguage: (name) => `这看起来是 ${name}，而本页面只能运行 C++ 和 Python。请下载测试数据，在本地运行。`,
    unknownLanguage: "没有识别出语言，请在上方选择 C++ 或 Python。",
    obstacles: {
      singleFile: "这个单文件版本不含编译器。请下载测试数据，或使用在线版本。",
      policy: "本站的安全策略不允许页面运行程序。请改为下载测试数据。",
      oldBrowser: "这个浏览器无法运行编译器。需要 Chrome 或 Edge 112、Firefox 115 或 Safari 16.4。也可以下载测试数据。",
    },
    refusals: {
      tooLarge: "文件超过 1 MB，不像是一份代码。",
      notText: "这不是文本文件。请打开源代码，而不是编译好的程序。",
      unreadable: "浏览器无法读取这个文件。",
    },
  },
  zip: {
    lead: "用其他语言，或想用自己的编译器？",
    button: "下载测试数据",
    busy: "正在生成…",
    readme: (judge) => `《醉熏熏的幻想乡》测试数据

tests 文件夹里，000.in 是题目样例，之后的数据逐渐增大到 100 x 100。
.ans 文件是正确的输出。所有数据都符合 ${judge} 的范围和保证，但不是官方数据。

解压后编译你的程序，再把运行它的命令交给脚本：

  Windows：        .\\run.bat my-solution.exe
                   .\\run.bat java Main
  Linux 或 macOS： sh run.sh ./my-solution
                   sh run.sh java Main

程序必须使用标准输入输出，请去掉 freopen。脚本在第一处不同时停下，并给出测试点的名字。
脚本不限制时间：如果程序卡住，屏幕上最后一个名字就是卡住的测试点。

想看某个测试点是怎样求解的，把它的 .in 文件粘贴到页面里即可。
`,
  },
  introduction: {
    title: "“测试”会做什么",
    steps: [
      "用题目样例和 500 组数据运行你的程序，规模从 1 × 1 到 100 × 100，每一组都是评测可能给出的。",
      "一旦出错，就把这组数据缩到不能再小，并画出正确的方案。",
      "然后继续测试，告诉你出错的数据有什么共同点。",
    ],
  },
  progress: {
    stages: {
      fetching: "正在下载",
      starting: "正在启动",
      compiling: "正在编译",
      searching: "正在测试",
      shrinking: "正在缩小出错的数据",
      surveying: "正在寻找出错数据的共同点",
      checking: "正在查找出错的代码行",
      doubting: "正在仔细检查最大的几组数据",
      running: "正在运行",
    },
    detail(now, count) {
      if (now.stage === "fetching") return `${megabytes(now.loaded)} / ${megabytes(now.total)} MB`;
      if (now.stage === "searching") return `${now.tried} / ${count}，规模 ${now.breweries} × ${now.stores}`;
      if (now.stage === "shrinking") return `${now.breweries} × ${now.stores}`;
      return now.stage === "surveying" ? `已测 ${now.tried} 组` : "";
    },
  },
  passed: {
    title: (count) => `${count} 组数据全部通过`,
    text: (judge) =>
      `数据最大到 100 × 100，都符合 ${judge} 的范围和保证。它们不是官方数据，这里的用时也不代表评测用时。`,
  },
  doubtful: {
    title: "在这里通过了，但评测时可能出错",
    text: (count) => `${count} 个答案都对，但评测机的行为可能与本页面不同：`,
  },
  stopped: { title: "已停止", text: (count) => `前 ${count} 组数据没有出错。` },
  compileError: "编译错误",
  ourLimit: {
    title: "无法在这里运行",
    text: "你的程序用到了本页面的工具链没有的功能。这是我们的限制，程序本身可能是对的。请下载测试数据，在本地运行。",
  },
  someJudges: {
    title: "这个头文件只有部分评测机才有",
    text: "它不属于 g++，本页面也没有。除非你的评测网站说明支持，否则请把用到的代码粘贴进程序。",
  },
  unavailable: {
    title: "测试未能进行",
    download: "编译器下载失败。请检查网络，然后再点“测试”。",
    crashed: "是页面本身出了问题，与你的程序无关。请重试，或下载测试数据。",
  },
  failures: {
    count: (failed, tried) => `已测的 ${tried} 组数据中有 ${failed} 组出错`,
    wrongAnswer: "答案错误",
    silent: "程序没有任何输出。",
    crashed: (how) => ["运行错误", `程序异常结束：${how}。`],
    tooDeep: [
      "递归过深",
      "多半是无限递归。不过浏览器的栈比评测机的浅，如果你的程序本来就要递归几百层以上，那是我们的限制。",
    ],
    timedOut: (seconds) => [
      "运行超时",
      `程序运行 ${seconds} 秒后仍未结束。QOJ 的时限是 3 秒；程序在页面里跑得较慢，所以我们多等了一些。`,
    ],
    tooMuchMemory: (limit) => ["内存超限", `程序用了 ${limit} MB 以上的内存。`],
    flooded: ["输出超限", "程序输出了 64 KiB 以上的内容。调试信息可以写到标准错误。"],
  },
  atLine: (line) => `第 ${line} 行`,
  more: (count) => `还有 ${count} 处。`,
  fault: ({ kind, detail }) => (detail ? `${FAULTS[kind]}：${detail}` : `${FAULTS[kind]}。`),
  mended: "✓ 上次出错的那组数据现在对了。",
  stale: "这次测试之后，你修改过程序。",
  caveat: ({ kind, detail }) => CAVEATS[kind].replace("{}", () => detail),
  own: {
    title: "用你自己的数据运行",
    input: "你的输入",
    hint: "按评测时的格式粘贴一组数据。",
    run: "运行",
    right: "答案正确",
    answer: "正确的输出",
    noVerdict: "无法判定",
    unreadable: (line, cause) => rich`输入的第 ${line} 行有问题：${cause}`,
    notPlain: "评测只给出用空白分隔的数字，而这份输入有别的内容，或是另一种格式。",
    stale: "这次运行之后，你修改过程序或输入。",
  },
  smallest: {
    title: "出错的最小数据",
    anyTitle: "一组出错的数据",
    input: "输入",
    right: "正确",
    yours: "你的",
    volume: "总量",
    cost: "费用",
    printed: "你的输出",
    errors: "标准错误",
    plan: "这组数据的正确方案",
    unfinished: "数据还没缩完就停下了，可能还有更小的出错数据。",
    stillFails: "先重测了上次出错的数据，它仍然出错。",
    stepThrough: "逐步查看",
    again: "用这组数据再测一次",
  },
  causes,
  probes,
};
