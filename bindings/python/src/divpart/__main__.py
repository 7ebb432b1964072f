"""`python -m divpart` is the command line."""

from ._launcher import main

main()
