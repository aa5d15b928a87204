// Stands for a Lambda function.
exports.handler = async (_event, _context) => {};
