// Turns `import text from "inline:./file"` into that file, bundled for a browser: for the build and for the tests.
import { dirname, resolve } from "node:path";
import { build } from "esbuild";

const PREFIX = "inline:";

const pathOf = (name, importer) => resolve(dirname(importer), name.slice(PREFIX.length));

async function bundled(path) {
  const { outputFiles } = await build({ entryPoints: [path], bundle: true, minify: true, write: false });
  return outputFiles[0].text;
}

export const forEsbuild = {
  name: "inline",
  setup({ onResolve, onLoad }) {
    // The path is written into the bundle, which must be the same wherever it is built.
    onResolve({ filter: /^inline:/ }, ({ path, importer }) => ({
      path: path.slice(PREFIX.length),
      namespace: "inline",
      pluginData: pathOf(path, importer),
    }));
    onLoad({ filter: /./, namespace: "inline" }, async ({ pluginData }) => ({
      contents: await bundled(pluginData),
      loader: "text",
    }));
  },
};

/** The suffix keeps Vite's own handling of styles and TypeScript away. */
export const forVite = {
  name: "inline",
  enforce: "pre",
  resolveId: (name, importer) => (name.startsWith(PREFIX) ? `\0${pathOf(name, importer)}.inline` : undefined),
  async load(id) {
    const [, path] = /^\0(.*)\.inline$/.exec(id) ?? [];
    return path && `export default ${JSON.stringify(await bundled(path))};`;
  },
};
