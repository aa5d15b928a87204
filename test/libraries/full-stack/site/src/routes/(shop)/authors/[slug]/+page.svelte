<h1>Author</h1>
