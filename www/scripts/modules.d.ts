// The parts of wasm-bindgen's output that the scripts use. The build resolves these names.

declare module "wasm:page" {
  export default function start(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
}

declare module "wasm:engine" {
  export default function start(options: { module_or_path: BufferSource }): Promise<unknown>;
  export function initSync(options: { module: WebAssembly.Module }): unknown;

  export function read_grib(
    bytes: Uint8Array,
    selection: string,
    language: string,
  ): [string, Float64Array, Float64Array, Float64Array][];

  export class Responder {
    answer(message: unknown[]): (ArrayBuffer | Blob)[];
  }

  export class Computation {
    static describe(manifest: string, files: Uint8Array[], language: string): Computation;
    static open(saved: Uint8Array, language: string): Computation;
    static example(outlook: string, name: string | undefined, language: string): Computation;
    step(): boolean;
    progress(): string;
    result(): string;
    report(): string | undefined;
    save(): Uint8Array;
    missing_assets(): string[];
    supply(path: string, bytes: Uint8Array): void;
    free(): void;
  }
}
