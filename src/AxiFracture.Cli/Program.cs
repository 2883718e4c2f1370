using System.Text;
using AxiFracture.Cli;
using AxiFracture.Plugins;

if (Environment.ProcessorCount > 1)
    new Thread(PluginLibrary.Preload) { IsBackground = true }.Start();
var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows())
    Console.OutputEncoding = utf8;

// They flush as they go. Disposing of them would try a failed write again.
var output = new StreamWriter(Console.OpenStandardOutput(), utf8, 1 << 14) { AutoFlush = true };
var error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true };
return Tool.Run(args, new(output, error, IsWatched: !Console.IsErrorRedirected));
