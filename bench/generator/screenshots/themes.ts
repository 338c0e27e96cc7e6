/** The colours of well-known editors. `dim` is that of line numbers, and `lit` the ground of a highlighted line. */
export type Theme = Record<
  "ground" | "text" | "keyword" | "string" | "number" | "comment" | "call" | "dim" | "lit",
  string
>;

function theme(colors: string): Theme {
  const [ground = "", text = "", keyword = "", string = "", number = "", comment = "", call = "", dim = "", lit = ""] =
    colors.split(" ").map((color) => `#${color}`);
  return { ground, text, keyword, string, number, comment, call, dim, lit };
}

export const LIGHT_THEMES = {
  github: theme("ffffff 24292e d73a49 032f62 005cc5 6a737d 6f42c1 959da5 fff8c5"),
  "visual-studio": theme("ffffff 000000 0000ff a31515 098658 008000 795e26 237893 add6ff"),
  "solarized-light": theme("fdf6e3 657b83 859900 2aa198 d33682 93a1a1 268bd2 93a1a1 eee8d5"),
  jupyter: theme("f7f7f7 212121 008000 ba2121 008800 408080 0000ff 999999 ffffcc"),
  "one-light": theme("fafafa 383a42 a626a4 50a14f 986801 a0a1a7 4078f2 9d9d9f e5e5e6"),
};

export const DARK_THEMES = {
  "dark-plus": theme("1e1e1e d4d4d4 569cd6 ce9178 b5cea8 6a9955 dcdcaa 858585 264f78"),
  monokai: theme("272822 f8f8f2 f92672 e6db74 ae81ff 75715e a6e22e 90908a 49483e"),
  dracula: theme("282a36 f8f8f2 ff79c6 f1fa8c bd93f9 6272a4 50fa7b 6272a4 44475a"),
  "one-dark": theme("282c34 abb2bf c678dd 98c379 d19a66 5c6370 61afef 636d83 2c313c"),
  "solarized-dark": theme("002b36 839496 859900 2aa198 d33682 586e75 268bd2 586e75 073642"),
  terminal: theme("000000 33ff33 ffffff ffff55 55ffff 00aa00 ff5555 777777 303030"),
  ubuntu: theme("300a24 ffffff 729fcf 8ae234 fce94f 888a85 34e2e2 888a85 5e2750"),
};
