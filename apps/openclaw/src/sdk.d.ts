declare module "openclaw/plugin-sdk/plugin-entry" {
  export function definePluginEntry(entry: {
    id: string;
    name: string;
    description: string;
    register(api: import("./host.ts").PluginApi): void;
  }): object;
}

declare module "openclaw/plugin-sdk/media-store" {
  /** Throws unless the id names a file in that folder of the host's store. */
  export function resolveMediaBufferPath(id: string, folder: "inbound"): Promise<string>;
}
