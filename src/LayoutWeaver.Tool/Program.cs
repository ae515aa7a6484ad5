using LayoutWeaver.Tool;
using LayoutWeaver.Tool.Output;
using LayoutWeaver.Tool.Preview.Worker;
using LayoutWeaver.Tool.Verification;

return PrecompiledTool.TryRun(args) ?? Run(args);

static int Run(string[] arguments) => arguments switch
{
    [VerifyWorker.Argument] => VerifyWorker.Run(),
    [PreviewWorker.Argument] => PreviewWorker.Run(),
    [PrecompiledTool.Argument, .. var assemblies] => PrecompiledTool.Make(assemblies, Terminal.OfProcess()),
    _ => (int)CommandLine.Run(arguments, Terminal.OfProcess()),
};
