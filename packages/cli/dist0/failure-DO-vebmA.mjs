//#region src/failure.ts
const EXIT = {
	problems: 1,
	usage: 2,
	noRecords: 3,
	unreadable: 4,
	bug: 70
};
/** A fault the user can put right. It is printed without a stack. */
var Failure = class extends Error {
	exitCode;
	constructor(kind, message) {
		super(message);
		this.exitCode = EXIT[kind];
	}
};
function messageOf(error) {
	if (error instanceof AggregateError) return messageOf(error.errors[0]);
	return error instanceof Error ? error.message : String(error);
}
//#endregion
export { Failure as n, messageOf as r, EXIT as t };
