heading: Order
preamble: "{office} orders as follows:"
closing: Made on {date}.

de:
  heading: Verordnung
  preamble: "{office} verordnet:"
  closing: Ausgefertigt am {date}.
fr:
  heading: Arrêté
  preamble: "{office} arrête\_:"
  closing: Fait le {date}.
es:
  heading: Orden
  preamble: "{office} dispone:"
  closing: Dada el {date}.
ar:
  heading: قرار
  preamble: "صدر عن {office} ما يلي:"
  closing: صدر في {date}.
he:
  heading: צו
  preamble: "בזה ניתן צו מטעם {office}:"
  closing: ניתן ביום {date}.
