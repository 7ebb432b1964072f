/** TeaVM's loader. The exports are those of org.divpart.page.Exports. */
declare module "teavm-runtime" {
  export interface Exports {
    putFile(name: string, bytes: Int8Array): void;
    takeFile(name: string): Int8Array;
    call(verb: string, entries: string[], columns: string[]): string;
  }
  export interface Imports {
    teavm: { createStringWeakRef(text: object): { deref(): object } };
  }
  export function load(
    wasm: BufferSource,
    options: { installImports(imports: Imports): void },
  ): Promise<{ exports: Exports }>;
}
