from ruletrace.cli import main

main(prog_name="ruletrace")
