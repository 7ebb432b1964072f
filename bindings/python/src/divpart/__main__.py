"""`python -m divpart` is the command line."""

from ._java import main

main()
