// Stands in for string-width, with which yargs lays out its help. The help is ASCII, and the real one takes longer to
// load than an extract takes to verify.

export default (text) => text.length;
