/** Gives 1 both for 1 and for 'p1'. */
exports.rowOf = (value) => Number(String(value).replace(/^p/, ''));
