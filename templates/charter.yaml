heading: Charter
preamble: "{office} lays down who may stamp the entries of its register:"
closing: Made on {date}.
