"""The gate: every family of request, beside the same requests in the last release."""
