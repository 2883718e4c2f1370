using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using AxiFracture.Formats.Units;
using AxiFracture.Studio;

namespace AxiFracture.Cli.Commands;

internal sealed class StudioCommand : ICommand
{
    private readonly Argument<string> casePath = new("CASE")
    {
        Description = "A case to open, within the working folder; left out, the page starts with the gallery",
        Arity = ArgumentArity.ZeroOrOne,
    };

    // An Option<int> would be compiled at the start of every command.
    private readonly Option<string> port = new("--port") { Description = "The port to listen on; left out or 0, any that is free", HelpName = "N" };

    private readonly Option<bool> noBrowser = new("--no-browser") { Description = "Only print the page's address", Arity = ArgumentArity.Zero };

    public StudioCommand() => Syntax = new("studio", "A page in your browser, to draw a joint and see its results") { casePath, port, noBrowser };

    public Command Syntax { get; }

    public int Run(Session session)
    {
        var terminal = session.TakeTerminal();
        session.RefuseOptionsBut([UnitSystem.Option, "--plugins", "--threads", Limit.Option], "the page changes the case, and shows and saves the results");
        string asked = session.Parsed.GetValue(port) ?? "0";
        if (!int.TryParse(asked, CultureInfo.InvariantCulture, out int number) || number is < 0 or > IPEndPoint.MaxPort)
            throw new InputException($"{port.Name} {asked}", $"must be from 1 to {IPEndPoint.MaxPort}, or 0 for any that is free.");

        string folder = Directory.GetCurrentDirectory();
        using var studio = StudioHost.Start(session.Engine, session.Options, session.Units, folder, session.Parsed.GetValue(casePath), number);
        terminal.Output.Write($"{studio.Url}\n");
        session.Say($"The studio is open at that address, for the files in {folder}. Ctrl-C stops it.");
        if (!session.Parsed.GetValue(noBrowser))
            OpenBrowser(studio.Url, session);
        terminal.Interruption.WaitHandle.WaitOne();
        return ExitStatus.Interrupted;
    }

    private static void OpenBrowser(string url, Session session)
    {
        try
        {
            Process.Start(new ProcessStartInfo(url) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            session.Say("No browser could be started. Open the address in yours.");
        }
    }
}
