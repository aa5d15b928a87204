//#region \0rolldown/runtime.js
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esmMin = (fn, res) => () => (fn && (res = fn(fn = 0)), res);
var __commonJSMin = (cb, mod) => () => (mod || (cb((mod = { exports: {} }).exports, mod), cb = null), mod.exports);
var __exportAll = (all, no_symbols) => {
	let target = {};
	for (var name in all) __defProp(target, name, {
		get: all[name],
		enumerable: true
	});
	if (!no_symbols) __defProp(target, Symbol.toStringTag, { value: "Module" });
	return target;
};
var __copyProps = (to, from, except, desc) => {
	if (from && typeof from === "object" || typeof from === "function") for (var keys = __getOwnPropNames(from), i = 0, n = keys.length, key; i < n; i++) {
		key = keys[i];
		if (!__hasOwnProp.call(to, key) && key !== except) __defProp(to, key, {
			get: ((k) => from[k]).bind(null, key),
			enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable
		});
	}
	return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", {
	value: mod,
	enumerable: true
}) : target, mod));
var __toCommonJS = (mod) => __hasOwnProp.call(mod, "module.exports") ? mod["module.exports"] : __copyProps(__defProp({}, "__esModule", { value: true }), mod);
//#endregion
//#region src/sdk/api-globals.ts
function useOwnRegistry(registry) {
	own = registry;
}
function getGlobal(part) {
	return (own ?? globals[REGISTRY_KEY])?.[part];
}
function registerGlobal() {
	return false;
}
function unregisterGlobal() {}
var REGISTRY_KEY, globals, own;
var init_api_globals = __esmMin((() => {
	REGISTRY_KEY = Symbol.for("opentelemetry.js.api.1");
	globals = globalThis;
}));
//#endregion
Object.defineProperty(exports, "REGISTRY_KEY", {
	enumerable: true,
	get: function() {
		return REGISTRY_KEY;
	}
});
Object.defineProperty(exports, "__commonJSMin", {
	enumerable: true,
	get: function() {
		return __commonJSMin;
	}
});
Object.defineProperty(exports, "__esmMin", {
	enumerable: true,
	get: function() {
		return __esmMin;
	}
});
Object.defineProperty(exports, "__exportAll", {
	enumerable: true,
	get: function() {
		return __exportAll;
	}
});
Object.defineProperty(exports, "__toCommonJS", {
	enumerable: true,
	get: function() {
		return __toCommonJS;
	}
});
Object.defineProperty(exports, "__toESM", {
	enumerable: true,
	get: function() {
		return __toESM;
	}
});
Object.defineProperty(exports, "getGlobal", {
	enumerable: true,
	get: function() {
		return getGlobal;
	}
});
Object.defineProperty(exports, "globals", {
	enumerable: true,
	get: function() {
		return globals;
	}
});
Object.defineProperty(exports, "init_api_globals", {
	enumerable: true,
	get: function() {
		return init_api_globals;
	}
});
Object.defineProperty(exports, "registerGlobal", {
	enumerable: true,
	get: function() {
		return registerGlobal;
	}
});
Object.defineProperty(exports, "unregisterGlobal", {
	enumerable: true,
	get: function() {
		return unregisterGlobal;
	}
});
Object.defineProperty(exports, "useOwnRegistry", {
	enumerable: true,
	get: function() {
		return useOwnRegistry;
	}
});
