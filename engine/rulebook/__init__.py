"""From YAML to a resolved, validated, immutable model."""
