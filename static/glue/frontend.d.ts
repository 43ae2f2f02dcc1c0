/** What wasm-bindgen generates from the `frontend` crate. */
declare module "cobegin-frontend" {
  export default function start(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  export function showPage(language: string, translation: string, english: string): void;
  export function work(job: string, report: (reply: string) => void): void;
}
