format: 1
id: broken
title: Broken
sources: {CODE: An invented code}
imports: [import-cycle.yaml]
