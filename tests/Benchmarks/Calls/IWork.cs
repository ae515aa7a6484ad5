namespace LayoutWeaver.Benchmarks.Calls;

/// <summary>The subjects' method, for Moq to mock.</summary>
public interface IWork
{
    int Work(int value);
}
