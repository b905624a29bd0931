"""Checking many vessels.

A fleet is split into parts, and each part into blocks. A part is loaded and saved together, so an
interrupted run can resume after it. A block is evaluated together, by one thread or worker.

`opening` gives a `TableFleet` or a `FileFleet`, `running` passes its blocks to `block_check`, and
`writing` saves the results.
"""
