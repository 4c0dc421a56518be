heading: Declaration
preamble: "{office} declares as follows:"
closing: Declared on {date}.

de:
  heading: Bekanntmachung
  preamble: "{office} macht bekannt:"
  closing: Ausgefertigt am {date}.
fr:
  heading: Déclaration
  preamble: "{office} déclare\_:"
  closing: Fait le {date}.
es:
  heading: Declaración
  preamble: "{office} declara:"
  closing: Dada el {date}.
ar:
  heading: إعلان
  preamble: "صدر عن {office} الإعلان التالي:"
  closing: صدر في {date}.
he:
  heading: הכרזה
  preamble: "בזה ניתנת הכרזה מטעם {office}:"
  closing: ניתנה ביום {date}.
