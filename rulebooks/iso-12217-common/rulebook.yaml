format: 1
id: iso-12217-common
kind: part
title: What Parts 1 and 3 of ISO 12217 share
edition: "2015"
summary: >
  The inputs, the righting curve and the factors of Annex A. A formula that the two parts number or grade differently
  is a function here, and the value that calls it gives the clause and the grade.
sources:
  SOTO: L. Soto, degree project on the motorboat Caballero, 2019, chapter 3 part 4. Quotes Annex A of ISO 12217-3:2017
  KR: >
    Korean Register, Guidance for Recreational Crafts, GC-06-E, 2025, chapters 1 and 5. Follows the first edition; its
    figures were not seen
  FDIS: ISO/FDIS 12217-1:2001, worksheets 6a and 6b, http://www.askboat.com/askboat_article/ae/151$28.html
  NAI: >
    github.com/hookprobe/naval-ai, navalai/rules/iso12217.py, navalai/limits.py and
    docs/research/standards/ISO-FAMILY.md. Quotes parts of ISO 12217-1:2015
  MEMORY: Recalled or inferred by the model that wrote this rulebook; no source was found that confirms it
