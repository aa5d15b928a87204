Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
require("./api-globals-CPxHr8Dk.cjs");
const require_footer = require("./footer-CVG97e52.cjs");
//#region src/instrument/modules/import-thread.ts
const watchers = [];
const initialize = (data) => {
	watchers.push({
		...data,
		addFooter: require_footer.createFooters(data.watchlist)
	});
};
const load = async (url, context, nextLoad) => {
	let loaded = await nextLoad(url, context);
	for (const { watchlist, port, addFooter } of watchers) {
		if (watchlist.builtIns.includes(url)) port.postMessage(url);
		loaded = addFooter(url, loaded);
	}
	return loaded;
};
//#endregion
exports.initialize = initialize;
exports.load = load;
