using System.Text;
using AxiFracture;
using AxiFracture.Cli;

if (Environment.ProcessorCount > 1)
    new Thread(Engine.WarmUp) { IsBackground = true }.Start();

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows())
    Console.OutputEncoding = utf8;

// They flush as they go. Disposing of them would try a failed write again.
var output = new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 1 << 14) { AutoFlush = true };
var error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true };
return Tool.Run(args, new Terminal(output, error, IsWatched: !Console.IsErrorRedirected) { Interruption = Signals.Listen() });
