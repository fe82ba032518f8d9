// The maps of the Examples menu, named after their files.
const files = import.meta.glob<string>("../examples/*.in", { query: "?raw", import: "default", eager: true });

export const EXAMPLES: { name: string; text: string }[] = Object.entries(files).map(([path, text]) => {
  const words = path.replace(/^.*\/\d+-|\.in$/g, "").replaceAll("-", " ");
  return { name: words.charAt(0).toUpperCase() + words.slice(1), text };
});
