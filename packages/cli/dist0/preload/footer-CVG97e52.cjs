require("./api-globals-CPxHr8Dk.cjs");
let node_module = require("node:module");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_url = require("node:url");
//#region src/instrument/modules/package-file.ts
const MODULES = `${node_path.sep}node_modules${node_path.sep}`;
const packages = /* @__PURE__ */ new Map();
function locate(filename) {
	const start = filename.lastIndexOf(MODULES) + MODULES.length;
	if (start < MODULES.length) return void 0;
	const scopeEnd = filename[start] === "@" ? filename.indexOf(node_path.sep, start) + 1 : start;
	const end = filename.indexOf(node_path.sep, scopeEnd);
	if (end < start) return void 0;
	const folder = filename.slice(0, end);
	if (!packages.has(folder)) packages.set(folder, readPackage(folder));
	const owner = packages.get(folder);
	return owner && {
		owner,
		path: filename.slice(end + 1).replaceAll(node_path.sep, "/")
	};
}
function entryOf({ name, folder, hasExports }) {
	try {
		const { resolve } = (0, node_module.createRequire)((0, node_path.join)(folder, "package.json"));
		return locate(resolve(hasExports ? name : "./"))?.path;
	} catch {
		return;
	}
}
function isFile(path, pattern) {
	return pattern instanceof RegExp ? pattern.test(path) : pattern === path;
}
function readPackage(folder) {
	try {
		const { name, version, exports } = JSON.parse((0, node_fs.readFileSync)((0, node_path.join)(folder, "package.json"), "utf8"));
		return {
			name,
			version: String(version),
			folder,
			hasExports: Boolean(exports)
		};
	} catch {
		return;
	}
}
//#endregion
//#region src/instrument/modules/versions.ts
const COMPARISON = /(>=|<=|>|<|=|\^)?\s*(\d+(?:\.\d+)*)\S*/g;
function satisfies(version, range) {
	const given = version.split(/[.+-]/, 3).map(Number);
	return range.split("||").some((part) => [...part.matchAll(COMPARISON)].every(([, sign = "=", bound = ""]) => holds(given, sign, bound.split(".").map(Number))));
}
function holds(given, sign, bound) {
	const order = bound.map((part, i) => (given[i] ?? 0) - part).find(Boolean) ?? 0;
	if (sign === "^") return order >= 0 && given[0] === bound[0];
	return sign.includes(order === 0 ? "=" : order > 0 ? ">" : "<");
}
//#endregion
//#region src/instrument/modules/footer.ts
function createFooters({ id, packages, files }) {
	const announced = /* @__PURE__ */ new Set();
	function footerFor(url) {
		const filename = (0, node_url.fileURLToPath)(url);
		const { owner, path = "" } = locate(filename) ?? {};
		if (!owner || !packages.includes(owner.name)) return void 0;
		const watched = files.filter(({ name, versions, file }) => name === owner.name && satisfies(owner.version, versions) && isFile(path, file ?? entryOf(owner)));
		const call = `globalThis[Symbol.for("${id}")]?.(${JSON.stringify(filename)}`;
		if (watched.length > 0) {
			const accessors = [...new Set(watched.flatMap(({ bindings }) => bindings))].map((name) => `get ${name}(){return ${name}},set ${name}(${id}){${name}=${id}}`);
			return `import*as ${id} from${JSON.stringify(url)};${call},${id},{${accessors.join()}});`;
		}
		if (announced.has(owner)) return void 0;
		announced.add(owner);
		return `${call});`;
	}
	return (url, loaded) => {
		const { format, source } = loaded;
		if (format !== "module" || !source || !url.includes("/node_modules/")) return loaded;
		try {
			const footer = url.startsWith("file:") && footerFor(url);
			if (!footer) return loaded;
			const text = typeof source === "string" ? source : new TextDecoder().decode(source);
			return text.includes(footer) ? loaded : {
				...loaded,
				source: `${text}\n;${footer}\n`
			};
		} catch {
			return loaded;
		}
	};
}
//#endregion
Object.defineProperty(exports, "createFooters", {
	enumerable: true,
	get: function() {
		return createFooters;
	}
});
Object.defineProperty(exports, "entryOf", {
	enumerable: true,
	get: function() {
		return entryOf;
	}
});
Object.defineProperty(exports, "isFile", {
	enumerable: true,
	get: function() {
		return isFile;
	}
});
Object.defineProperty(exports, "locate", {
	enumerable: true,
	get: function() {
		return locate;
	}
});
Object.defineProperty(exports, "satisfies", {
	enumerable: true,
	get: function() {
		return satisfies;
	}
});
