/** The files of one build with their hashes, which scripts/assemble.js writes in front of sw.js. */
declare const BUILD: { id: string; core: Record<string, string>; onDemand: Record<string, string> };
