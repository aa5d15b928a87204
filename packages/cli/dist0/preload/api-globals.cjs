Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_api_globals = require("./api-globals-CPxHr8Dk.cjs");
require_api_globals.init_api_globals();
exports.REGISTRY_KEY = require_api_globals.REGISTRY_KEY;
exports.getGlobal = require_api_globals.getGlobal;
exports.globals = require_api_globals.globals;
exports.registerGlobal = require_api_globals.registerGlobal;
exports.unregisterGlobal = require_api_globals.unregisterGlobal;
exports.useOwnRegistry = require_api_globals.useOwnRegistry;
