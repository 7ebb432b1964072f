/** TeaVM's loader. The exports are those of org.divpart.page.Exports. */
declare module "teavm-runtime" {
  export interface Exports {
    putFile(name: string, bytes: Int8Array): void;
    takeFile(name: string): Int8Array;
    call(verb: string, args: string[], groups: string[], stopped: () => boolean): string;
    main(args: string[]): void;
  }
  export function load(wasm: BufferSource): Promise<{ exports: Exports }>;
}
