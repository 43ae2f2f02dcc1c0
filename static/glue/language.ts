// Which language the page speaks. Only that one is fetched, with English for its gaps.

/** The address of each language's Fluent text. */
declare const LOCALES: Record<string, string>;

const KEY = "cobegin.language.v1";
const PARAMETER = "lang";
const ENGLISH = "en";

/** A link's language holds for its tab, whose address loses the parameter at the next page. */
function stored(asked: string | null): string | null {
  try {
    if (asked) sessionStorage.setItem(KEY, asked);
    return sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

/** What the address asks for, then what the user chose, then what the browser prefers. */
function choose(): string {
  const asked = new URLSearchParams(location.search).get(PARAMETER);
  const wanted = [asked, stored(asked), ...navigator.languages];
  const tags = wanted.map((tag) => tag?.split("-")[0]?.toLowerCase() ?? "");
  return tags.find((tag) => Object.hasOwn(LOCALES, tag)) ?? ENGLISH;
}

async function fetchText(language: string): Promise<string> {
  const response = await fetch(LOCALES[language] ?? "");
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}`);
  return response.text();
}

/** A translation that cannot be had, as when offline, leaves the page in English. */
export async function fetchWords(): Promise<
  Record<"language" | "translation" | "english", string>
> {
  const language = choose();
  const [translation, english] = await Promise.all([
    language === ENGLISH ? "" : fetchText(language).catch(() => ""),
    fetchText(ENGLISH),
  ]);
  return { language: translation ? language : ENGLISH, translation, english };
}

export function listLanguages(): string {
  const ownName = (tag: string): string => {
    const name = new Intl.DisplayNames(tag, { type: "language" }).of(tag) ?? tag;
    return name.replace(/^./u, (first) => first.toLocaleUpperCase(tag));
  };
  return JSON.stringify(Object.keys(LOCALES).map((tag) => [tag, ownName(tag)]));
}

export function switchLanguage(tag: string): void {
  const address = new URL(location.href);
  try {
    localStorage.setItem(KEY, tag);
    sessionStorage.removeItem(KEY);
    address.searchParams.delete(PARAMETER);
  } catch {
    address.searchParams.set(PARAMETER, tag);
  }
  history.replaceState(history.state, "", address);
  location.reload();
}
