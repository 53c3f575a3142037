# Runs a command at a terminal. Once it has printed argv[1], types argv[2]. Prints all that the terminal showed.
import os, pty, sys

prompt, keys, *command = sys.argv[1:]
pid, terminal = pty.fork()
if pid == 0:
    os.execvp(command[0], command)
shown = b''
try:
    while chunk := os.read(terminal, 1024):
        shown += chunk
        if keys and prompt.encode() in shown:
            os.write(terminal, keys.encode())
            keys = None
except OSError:
    pass
os.waitpid(pid, 0)
sys.stdout.buffer.write(shown)
