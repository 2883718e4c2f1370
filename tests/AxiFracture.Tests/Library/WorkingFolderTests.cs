namespace AxiFracture.Tests.Library;

/// <summary>The working folder is the whole process's, so these run alone.</summary>
[CollectionDefinition(nameof(WorkingFolderTests), DisableParallelization = true)]
[Collection(nameof(WorkingFolderTests))]
public class WorkingFolderTests
{
    [Fact]
    public void A_case_and_an_engine_keep_their_files_when_the_program_moves_to_another_folder()
    {
        using var scratch = new Scratch();
        scratch.Write("first/case.toml", $"{Lives.Joint}{Lives.Paris}{Lives.Life}[loading]\nhistory = 'loads.csv'");
        scratch.Write("first/loads.csv", "stress (MPa)\n0\n100\n0\n100\n");
        scratch.Write("first/mine/banks/none.toml", "");
        scratch.Write("second/loads.csv", "stress (MPa)\n0\n10\n0\n10\n");
        string original = Directory.GetCurrentDirectory();
        try
        {
            Directory.SetCurrentDirectory(scratch.At("first"));
            var input = Case.Load("case.toml");
            var engine = new Engine(["mine"]);
            Directory.SetCurrentDirectory(scratch.At("second"));

            // The closed form of Paris's law, for the first folder's 100 MPa.
            Near.Relative(Lives.Cycles(to: 20), engine.Life(input.With("life.final_crack", 20)).Cycles!.Value, 1e-5);
        }
        finally
        {
            Directory.SetCurrentDirectory(original);
        }
    }
}
